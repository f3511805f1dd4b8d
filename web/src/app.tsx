import type { JSX } from 'preact';
import { Choice } from './parts/fields.tsx';
import { href, useUrlState } from './url-state.ts';
import { AdviceView } from './views/advice.tsx';
import { AuditView } from './views/audit.tsx';
import { CalloutView } from './views/callout.tsx';
import { CatalogueView } from './views/catalogue.tsx';
import { CoatingView } from './views/coating.tsx';
import { GeneralView } from './views/general.tsx';
import { InspectionView } from './views/inspection.tsx';
import { WiresView } from './views/wires.tsx';

const VIEWS = [
  ['limits', 'Limits', CalloutView],
  ['general', 'General tolerances', GeneralView],
  ['advice', 'Class advice', AdviceView],
  ['coating', 'Coating', CoatingView],
  ['wires', 'Wires', WiresView],
  ['inspection', 'Inspection', InspectionView],
  ['catalogue', 'Catalogue', CatalogueView],
  ['audit', 'Audit', AuditView],
] as const;

export function App(): JSX.Element {
  const { view, unit } = useUrlState();
  const [shown, title, View] = VIEWS.find(([name]) => name === view) ?? VIEWS[0];
  return (
    <>
      <header>
        <strong>toltrace</strong>
        <nav>
          {VIEWS.map(([name, label]) => (
            <a key={name} href={href({ view: name, unit })} aria-current={name === shown ? 'page' : undefined}>
              {label}
            </a>
          ))}
        </nav>
        <Choice name="unit" label="Unit" options={{ mm: 'mm', um: 'µm', inch: 'inch' }} />
      </header>
      <main>
        <h1>{title}</h1>
        <View key={shown} />
      </main>
    </>
  );
}
