import { defineStandard } from '../standard.ts';

/** What no standard decides is cited as our own, so that no clause is credited with it. */
export const conventions = defineStandard({
  id: 'toltrace',
  name: 'toltrace convention',
  title: 'Conventions of toltrace, where no standard that it holds decides',
  edition: null,
  firstHand: true,
  source: 'Not a standard: common drawing and workshop practice, set out in the documentation.',
  clauses: {
    notation: {
      slug: 'notation',
      title: 'How a designation or callout is read',
      summary:
        'Where a text could mean two things, such as a pitch or a length, a count or a size, a deviation or a second limit, a rule takes the reading that a drawing can plausibly have. Where both are plausible, the text is refused or the answer says which was taken.',
    },
    geometry: {
      slug: 'geometry',
      title: 'Geometry that follows from the profile and the limits',
      summary:
        'Sizes that no clause prints but that follow from the profile and the limits, and the checks that a part can be made: material must remain, and a bolt must overlap its nut.',
    },
    workshop: {
      slug: 'workshop',
      title: 'Tensile stress area and tap drill',
      summary:
        'Workshop figures that the standards held do not give: the stress area from the mean of the pitch and root diameters, and a tap drill in the steps in which drills are sold.',
    },
    drills: {
      slug: 'drills',
      title: 'Inch drills',
      summary:
        'The number and letter drills as published charts list them. With the fractional drills, in 64ths of an inch, they are the tap drills of Unified threads.',
    },
    identify: {
      slug: 'identify',
      title: 'Identifying a thread',
      summary:
        'A standard thread matches a measurement if its pitch and its crest diameter are as near as a pitch gauge and a calliper can tell.',
    },
    wires: {
      slug: 'wires',
      title: 'Measurement over wires',
      summary:
        'The size over three wires that belongs to a pitch diameter, by the handbook formula or by a ball on the helical flanks, and the wires that rest on the flanks and stand above the crests at every permitted size.',
    },
    inspection: {
      slug: 'inspection',
      title: 'Which tolerance governs, and what passes',
      summary:
        "A size's own tolerance goes before the general note, and a reference size has none. A measured value passes between its limits or exactly on one, with no rounding and no allowance for the uncertainty of the measurement.",
    },
    evidence: {
      slug: 'evidence',
      title: 'Checking a verdict against its file',
      summary:
        "A pass stands only if nothing in its file speaks against it: not the file's own verdict, not its own figures, and not what was skipped. A failure stands whatever the file says, unless the row was plainly misread.",
    },
    tables: {
      slug: 'tables',
      title: 'Table or formula',
      summary:
        'A printed value holds over its formula. A formula answers where a table has no entry or the caller asks for it. A blank cell is refused, and so is what toltrace does not hold.',
    },
  },
});
