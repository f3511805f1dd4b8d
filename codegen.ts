import type { CodegenConfig } from '@graphql-codegen/cli';

function typed(documents: string): CodegenConfig['generates'][string] {
  return {
    documents,
    plugins: ['typescript', 'typescript-operations', 'typed-document-node'],
    config: { useTypeImports: true, enumsAsTypes: true, onlyOperationTypes: true },
  };
}

const config: CodegenConfig = {
  schema: 'schema.graphql',
  generates: {
    'src/cli/generated/operations.ts': typed('src/cli/operations/*.graphql'),
    'src/operations/generated/operations.ts': typed('src/operations/*.graphql'),
    'test/generated/operations.ts': typed('test/operations/*.graphql'),
    'web/src/generated/operations.ts': typed('web/operations/*.graphql'),
  },
};

export default config;
