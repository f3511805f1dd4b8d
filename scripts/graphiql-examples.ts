/** The tabs that GraphiQL opens on. */
export const EXAMPLES: readonly string[] = [
  `# The limits of a thread. Press the play button, then try your own designation.
query Limits {
  thread(designation: "M10-6H/6g") {
    ... on Thread {
      designation
      external { majorDiameter { ...Ends } pitchDiameter { ...Ends } minorDiameter { ...Ends } }
      internal { majorDiameter { ...Ends } pitchDiameter { ...Ends } minorDiameter { ...Ends } }
      notices { code message }
    }
    ... on Refusal { code message suggestions }
  }
}

fragment Ends on Limits { min { mm } max { mm } }
`,
  `# Where a number comes from.
query Steps {
  thread(designation: "S40x14(P7)-7e") {
    ... on Thread {
      external { pitchDiameter { min { mm steps { text clause { citation } } } } }
    }
  }
}
`,
  `# Which rules applied, and why the others did not.
query Decisions {
  thread(designation: "M1.2") {
    ... on Thread {
      decisions {
        question
        verdicts { status rule { id } conditions { text actual met } }
      }
    }
  }
}
`,
  `# A refusal spoils only its own place, and says what would work.
query Refusals {
  threads(designations: ["M8x30", "M1-6H", "1/4-20 UNC"]) {
    ... on Thread { designation notices { message } }
    ... on Refusal { code message clause { citation } suggestions }
  }
}
`,
];
