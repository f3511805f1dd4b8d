// Otherwise graphql-js looks for a second copy of itself at every type check, which takes a fifth of its time.
process.env.NODE_ENV ??= 'production';
