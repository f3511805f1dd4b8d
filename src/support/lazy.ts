/** Computed when first asked for, so that an answer pays only for the fields that a query names. */
export type Lazy<Value> = () => Value;

export function lazy<Value>(compute: () => Value): Lazy<Value> {
  let computed: { value: Value } | undefined;
  return () => {
    computed ??= { value: compute() };
    return computed.value;
  };
}
