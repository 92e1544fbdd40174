// This app lies inside another project, which Next would take for its root.
export default { output: 'export', turbopack: { root: import.meta.dirname } };
