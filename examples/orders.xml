<?xml version="1.0" encoding="UTF-8"?>
<orders xmlns="urn:example:orders">
  <order id="o1001" status="paid">
    <date>2026-03-02</date>
    <customer country="DE">
      <name>Müller &amp; Söhne</name>
      <email>einkauf@mueller.example</email>
    </customer>
    <line sku="GT-0107">
      <description>Pruning shears</description>
      <quantity>4</quantity>
      <price currency="EUR">19.90</price>
    </line>
    <line sku="GT-0230">
      <description>Grafting tape, 25 m</description>
      <quantity>12</quantity>
      <price currency="EUR">3.45</price>
    </line>
  </order>
  <order id="o1002" status="open">
    <date>2026-03-05</date>
    <customer country="FR">
      <name>Pépinière du Nord</name>
      <email>achats@pepiniere.example</email>
    </customer>
    <line sku="SD-0042">
      <description>Oak saplings, tray of 20</description>
      <quantity>3</quantity>
      <price currency="EUR">48.50</price>
    </line>
  </order>
  <order id="o1003" status="shipped">
    <date>2026-03-09</date>
    <customer country="JP">
      <name>田中園芸</name>
      <email>orders@tanaka.example</email>
    </customer>
    <line sku="GT-0107">
      <description>Pruning shears</description>
      <quantity>10</quantity>
      <price currency="EUR">18.00</price>
    </line>
  </order>
</orders>
