export const options = { storageKey: 'theme', schemeAttribute: 'class' };
