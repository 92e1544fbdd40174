import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript';

test('token names are inferred, and each result suits a provider', () => {
  const program = ts.createProgram(['test/authoring/usage.ts'], {
    strict: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  });
  const problems = program.getSemanticDiagnostics(program.getSourceFile('test/authoring/usage.ts'));
  assert.deepEqual(
    problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    [],
  );
});
