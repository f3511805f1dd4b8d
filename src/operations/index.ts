export {
  FitLimitsDocument,
  type FitLimitsQuery,
  type FitLimitsQueryVariables,
  InspectDocument,
  type InspectQuery,
  type InspectQueryVariables,
  ThreadLimitsDocument,
  type ThreadLimitsQuery,
  type ThreadLimitsQueryVariables,
} from './generated/operations.ts';
