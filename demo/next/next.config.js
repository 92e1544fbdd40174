// This app lies inside another project, which Next would take for its root.
export default { turbopack: { root: import.meta.dirname } };
