// The directives of MyST, which Sphinx and Jupyter Book read. Most look like blocks of code, but many hold prose:
//
//   ```{admonition} A title
//   :class: tip
//   Some text.
//   ```
import { elementNames as names } from '@wordwright/shared/html/elements';

/** Directives whose first line is text too. */
const startsWithText =
  /* @__PURE__ */ names(`admonition attention caution danger error hint important note seealso tip
  warning todo margin sidebar topic rubric dropdown toggle card grid-item-card tab tab-item tabbed table list-table
  epigraph highlights pull-quote exercise deprecated versionadded versionchanged`);

/** Directives whose first line is a file, a label or a setting. */
const startsWithSetting = /* @__PURE__ */ names(
  'figure figure-md glue:figure grid grid-item tab-set container div only glossary hlist solution',
);

/** What a directive holds. Any that is not known may be code, as `{r}` and `{python}` are. */
export function contentOfDirective(name: string): 'title and text' | 'text' | undefined {
  if (startsWithText(name) || name.startsWith('prf:')) return 'title and text';
  return startsWithSetting(name) ? 'text' : undefined;
}
