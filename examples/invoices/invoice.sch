<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt3">
  <title>What an invoice must satisfy beyond its XSD</title>
  <ns prefix="i" uri="urn:example:invoices"/>
  <ns prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>

  <!-- Values of the wrong type are left to the XSD to report. -->
  <pattern>
    <rule context="i:total[every $n in (., ../i:line/(i:quantity, i:price)) satisfies $n castable as xs:decimal]">
      <let name="sum" value="sum(../i:line/(xs:decimal(i:quantity[1]) * xs:decimal(i:price[1])))"/>
      <assert id="total-matches-lines" role="error" test="xs:decimal(.) = $sum">The total is <value-of
        select="."/>, but the lines add up to <value-of select="format-number($sum, '0.00')"/>.</assert>
    </rule>
    <rule context="i:due[. castable as xs:date and ../i:issued castable as xs:date]">
      <let name="days" value="days-from-duration(xs:date(.) - xs:date(../i:issued))"/>
      <assert id="payment-term" role="warning" test="$days le 60">Payment is due after <value-of
        select="$days"/> days; the usual term is 60 at most.</assert>
    </rule>
  </pattern>
</schema>
