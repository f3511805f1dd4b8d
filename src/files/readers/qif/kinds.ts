/** How a kind of characteristic is toleranced and measured. */
export type Nature = 'length' | 'angle' | 'number' | 'geometric' | 'point profile' | 'profile' | 'gauged';

const words = (text: string): string[] => text.trim().split(/\s+/);

const KINDS: Readonly<Record<Nature, string>> = {
  length: `Diameter Radius SphericalDiameter SphericalRadius Length Width Height Depth Thickness Square Chord CurveLength
    DistanceBetween DistanceFrom LinearCoordinate UserDefinedLinear ConicalTaper FlatTaper`,
  angle: 'Angle AngleBetween AngleFrom AngularCoordinate UserDefinedAngular',
  number: `UserDefinedArea UserDefinedForce UserDefinedMass UserDefinedPressure UserDefinedSpeed UserDefinedTemperature
    UserDefinedTime UserDefinedUnit`,
  geometric: `Straightness Flatness Circularity Cylindricity Sphericity Conicity Ellipticity Toroidicity OtherForm
    Parallelism Perpendicularity Angularity Position Concentricity Coaxiality Symmetry CircularRunout TotalRunout`,
  'point profile': 'PointProfile',
  profile: 'LineProfile SurfaceProfile',
  gauged: 'Thread UserDefinedAttribute',
};

export const NATURES: ReadonlyMap<string, Nature> = new Map(
  Object.entries(KINDS).flatMap(([nature, kinds]) => words(kinds).map((kind) => [kind, nature as Nature] as const)),
);

/** "Diameter" of "DiameterCharacteristicItem". */
export function kindOf(elementName: string): string {
  return elementName.replace(/Characteristic(Definition|Nominal|Item|Measurement|Actual)$/, '').slice(0, 80);
}

/** These say what is measured and how, and leave the limits of the measured value as they are. */
const DESCRIBING = `Name Description KeyCharacteristic CharacteristicDesignator FreeState StatisticalCharacteristic
  CommonZone CommonTolerance MedianFeature EnvelopeRequirement Independency UnitedOrContinuousFeature SeparateZone
  AssociatedTolerancedFeatureSpecificationElement DirectionFeature CollectionPlane IntersectionPlane OrientationPlane
  DimensionType DimensionModifiers WhatToMeasure DatumReferenceFrameId ZoneShape TangentPlane EachRadialElement
  EachElement ProjectedToleranceZoneValue SizeCharacteristicDefinitionId ToleranceDualValue Extent OrientationOnly`;

const known = (common: string, own: string): ReadonlySet<string> => new Set(words(`${common} ${own}`));

export const OF_SIZE = known(DESCRIBING, 'Tolerance NonTolerance');
export const OF_TOLERANCE = known('MinValue MaxValue DefinedAsLimit DefinitionId', 'MinDualValue MaxDualValue');
export const OF_GEOMETRIC = known(DESCRIBING, 'ToleranceValue MaterialCondition MaximumToleranceValue');
export const OF_PROFILE = known(DESCRIBING, 'ToleranceValue OuterDisposition UnequallyDisposedZone');

const OF_ANY_READING = `Name Description Status CharacteristicItemId TimeStamp FeatureMeasurementIds FeatureActualIds
  SubstituteFeatureAlgorithm ActualComponentId MeasurementDeviceIds ManufacturingProcessId NotedEventIds
  NonConformanceDesignator TypeOfCoordinates AnalysisVector DRFTransformActualId DatumsOk ZoneOrientation ZoneLine
  ZoneRadii ZonePlane ZoneAxis ZoneDirection`;

export const OF_READING = known(
  OF_ANY_READING,
  'Value MinValue MaxValue Bonus ReferenceLength WorstPositiveDeviation WorstNegativeDeviation',
);
export const OF_GAUGED_READING = known(OF_ANY_READING, 'Value');
