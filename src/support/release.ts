/** The version of the program. A test holds it to package.json, which a browser cannot read. */
export const release: string = '0.2.0';
