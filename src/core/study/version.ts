/** That of package.json, which a browser cannot read and early Node 20 cannot import. A test keeps the two alike. */
export const VERSION: string = '0.2.0';
