// Written by scripts/print-schema.ts.
export const POSSIBLE_TYPES: Record<string, string[]> = {
  "AngleResult": [
    "Angle",
    "Refusal"
  ],
  "CalloutResult": [
    "Characteristic",
    "Fit",
    "GeneralTolerances",
    "Refusal",
    "Thread"
  ],
  "ClassAdviceResult": [
    "ClassAdvice",
    "Refusal"
  ],
  "CoatingResult": [
    "Coating",
    "Refusal"
  ],
  "FitResult": [
    "Fit",
    "Refusal"
  ],
  "GeneralTolerancesResult": [
    "GeneralTolerances",
    "Refusal"
  ],
  "InspectionResult": [
    "Inspection",
    "Refusal"
  ],
  "LengthResult": [
    "Length",
    "Refusal"
  ],
  "LimitsResult": [
    "Limits",
    "Refusal"
  ],
  "OverWiresResult": [
    "OverWires",
    "Refusal"
  ],
  "ThreadClassesResult": [
    "Refusal",
    "ThreadClasses"
  ],
  "ThreadResult": [
    "Refusal",
    "Thread"
  ],
  "Traced": [
    "Angle",
    "Area",
    "Length"
  ]
};

export const KEYED_TYPES: readonly string[] = [
  "Clause",
  "Rule",
  "Standard",
  "Step",
  "Table"
];

export const KEYLESS_TYPES: readonly string[] = [
  "Angle",
  "AngleLimits",
  "Area",
  "AuditEntry",
  "Characteristic",
  "ClassAdvice",
  "ClassRecommendation",
  "CoatedLimits",
  "Coating",
  "ConditionCheck",
  "Decision",
  "Engagement",
  "Fit",
  "GeneralTolerances",
  "Inspection",
  "InspectionTotals",
  "Length",
  "Limits",
  "MetricSize",
  "Notice",
  "OverWires",
  "Reading",
  "Refusal",
  "RootContour",
  "TableCell",
  "TableColumn",
  "TableRow",
  "TextPlace",
  "Thread",
  "ThreadClasses",
  "ThreadClearance",
  "ThreadFit",
  "ThreadProfile",
  "ThreadSide",
  "ThreadSizeRange",
  "Verdict",
  "Version"
];

/** For Query and each type with a key, the fields that hold objects. */
export const OBJECT_FIELDS: Readonly<Record<string, readonly string[]>> = {
  "Clause": [
    "rules",
    "standard",
    "tables"
  ],
  "Query": [
    "audit",
    "callout",
    "classAdvice",
    "clause",
    "fit",
    "generalTolerances",
    "inspect",
    "metricSizes",
    "rule",
    "rules",
    "standards",
    "table",
    "thread",
    "threadClasses",
    "threadFrom",
    "threadSizeRanges",
    "threads",
    "version"
  ],
  "Rule": [
    "clause",
    "overriddenBy",
    "overrides"
  ],
  "Standard": [
    "clauses",
    "tables"
  ],
  "Step": [
    "cell",
    "clause"
  ],
  "Table": [
    "clause",
    "columns",
    "rows"
  ]
};
