import { parseXml } from '@xylem/dom';
import { evaluate } from '@xylem/xpath';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rule, schema, show, validate } from './helpers.js';

const failures = (svrl) => [...parseXml(svrl).documentElement.children].filter((it) => it.hasAttribute('location'));

it('writes the report pattern by pattern', async () => {
  const rules = schema(
    `<title>Orders</title><ns prefix="o" uri="urn:o"/>
     <pattern id="lines"><title>Lines</title><rule context="o:b" id="r" role="line">
       <assert id="A" flag="fatal" test="@n &lt; 2" diagnostics="d" properties="p"><emph>Too</emph><emph> many</emph></assert></rule></pattern>
     <pattern><rule context="o:a"><report role="info" test="1">Saw <value-of select="@t"/></report></rule></pattern>
     <diagnostics xml:lang="de"><diagnostic id="d">Zu viel</diagnostic></diagnostics>
     <properties><property id="p" role="source" scheme="s"><xsl:copy-of select="."/></property></properties>`,
    'queryBinding="xslt2" schemaVersion="3"',
  );
  const { svrl } = await validate(
    rules,
    '<a xmlns="urn:o" t="&lt;/x&gt;&amp;"><b n="1"/><b n="2"/></a>',
    {},
    { svrl: true },
  );
  expect(svrl).toMatchInlineSnapshot(`
    "<?xml version="1.0" encoding="UTF-8"?>
    <svrl:schematron-output xmlns:svrl="http://purl.oclc.org/dsdl/svrl" title="Orders" schemaVersion="3">
      <svrl:ns-prefix-in-attribute-values prefix="o" uri="urn:o"/>
      <svrl:active-pattern id="lines" name="Lines"/>
      <svrl:fired-rule context="o:b" id="r" role="line"/>
      <svrl:fired-rule context="o:b" id="r" role="line"/>
      <svrl:failed-assert test="@n &lt; 2" id="A" flag="fatal" location="/o:a[1]/o:b[2]">
        <svrl:diagnostic-reference diagnostic="d">
          <svrl:text xml:lang="de">Zu viel</svrl:text>
        </svrl:diagnostic-reference>
        <svrl:property-reference property="p" role="source" scheme="s">
          <svrl:text><b xmlns="urn:o" n="2"/></svrl:text>
        </svrl:property-reference>
        <svrl:text><svrl:emph>Too</svrl:emph><svrl:emph> many</svrl:emph></svrl:text>
      </svrl:failed-assert>
      <svrl:active-pattern/>
      <svrl:fired-rule context="o:a"/>
      <svrl:successful-report test="1" role="info" location="/o:a[1]">
        <svrl:text>Saw &lt;/x&gt;&amp;</svrl:text>
      </svrl:successful-report>
    </svrl:schematron-output>
    "
  `);
});

it('leaves out what is dropped, relabels what is changed, and is complete beyond maxErrors', async () => {
  const rules = schema(rule('b', ['x', 'y', 'z'].map((id) => `<assert id="${id}" test="c"/>`).join('')));
  const severityOf = ({ code }) => ({ y: 'warning', z: 'error' })[code];
  const { svrl } = await validate(
    rules,
    '<a><b/><b/><b/></a>',
    {},
    { svrl: true, severityOf, limits: { maxErrors: 1 } },
  );
  const found = failures(svrl).map((it) => `${it.getAttribute('id')} ${it.getAttribute('flag')}`);
  expect(found).toEqual(Array(3).fill(['y warning', 'z null']).flat());
});

it('shows a dynamic error as a failure', async () => {
  const { svrl } = await validate(
    schema(rule('a', '<assert id="A" flag="warning" test="xs:int(.)"/>')),
    '<a/>',
    {},
    { svrl: true },
  );
  expect(failures(svrl).map((it) => [it.localName, it.getAttribute('flag')])).toEqual([['failed-assert', 'fatal']]);
});

it('gives locations that lead back to the nodes', async () => {
  const { element } = fc.letrec<{ element: string }>((tie) => ({
    element: fc
      .tuple(
        fc.constantFrom('a', 'b', 'p:a', 'q:a', 'r:a'),
        fc.constantFrom('', ' x="1"', ' p:x="1" r:x="2" xml:lang="en"'),
        fc.array(
          fc.oneof(
            { maxDepth: 3 },
            fc.constantFrom('t', '<![CDATA[c]]>', '<!--c-->', '<?p?>', '<?q?>'),
            tie('element'),
          ),
          { maxLength: 5 },
        ),
      )
      .map(([name, attributes, children]) => `<${name}${attributes}>${children.join('')}</${name}>`),
  }));
  const rules = schema(`<ns prefix="n" uri="urn:p"/>${rule('/ | node() | @*', show('1'))}`);
  const property = fc.asyncProperty(element, async (content) => {
    const document = parseXml(`<root xmlns:p="urn:p" xmlns:q="urn:p" xmlns:r="urn:it's">${content}</root>`);
    const { svrl } = await validate(rules, document, {}, { svrl: true });
    const located = failures(svrl).flatMap((it) =>
      evaluate(it.getAttribute('location'), document, { namespaces: { n: 'urn:p' } }),
    );
    const all = evaluate('/ | //node() | //@*', document);
    expect(located.map((node) => all.indexOf(node))).toEqual(all.map((_, i) => i));
  });
  await fc.assert(property, { seed: 19757, numRuns: 40 });
});
