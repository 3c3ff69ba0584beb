<?xml version="1.0" encoding="UTF-8"?>
<invoice xmlns="urn:example:invoices" number="INV-2026-001" order="o1001" currency="EUR">
  <issued>2026-03-03</issued>
  <due>2026-04-02</due>
  <seller country="NL">
    <name>Greenhaven Garden Supplies</name>
    <email>accounts@greenhaven.example</email>
  </seller>
  <customer country="DE">
    <name>Müller &amp; Söhne</name>
    <email>einkauf@mueller.example</email>
  </customer>
  <line sku="GT-0107">
    <description>Pruning shears</description>
    <quantity>4</quantity>
    <price>19.90</price>
  </line>
  <line sku="GT-0230">
    <description>Grafting tape, 25 m</description>
    <quantity>12</quantity>
    <price>3.45</price>
  </line>
  <total>121.00</total>
</invoice>
