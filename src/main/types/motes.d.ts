/** The release of Motes, such as "0.1.0". */
export function version(): string;
