// AssemblyScript's own types, declared so that TypeScript can read layout.ts.
type i32 = number;
type u32 = number;
type usize = number;
