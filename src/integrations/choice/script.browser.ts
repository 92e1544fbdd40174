export const scriptOf = (): string => '';
