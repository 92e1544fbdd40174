export const scriptOf = (): [code: string] => [''];
