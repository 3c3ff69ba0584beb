<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <ns prefix="l" uri="urn:example:list"/>
  <ns prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
  <pattern abstract="true" id="named">
    <rule context="$item">
      <assert id="name" flag="fatal" test="normalize-space($name) != '' and not(contains(@code, ' '))">Name it.</assert>
    </rule>
  </pattern>
  <pattern is-a="named" id="items">
    <param name="item" value="/l:list/l:item[@code] | //l:other"/>
    <param name="name" value="l:name"/>
  </pattern>
  <pattern>
    <let name="total" value="round(sum(//l:price/xs:decimal(.)) * 100) div 100"/>
    <rule context="l:list">
      <assert id="sum" test="exists(l:item) and ($total &gt; 0 or count(l:item[1]/*) &lt;= 1)">Price it.</assert>
      <assert id="each" test="every $i in l:item satisfies string-length(upper-case($i/@code)) = 4">Code it.</assert>
      <report id="note" role="info" test="if (@id) then true() else false()"><name/> is <value-of select="@id"/>.</report>
    </rule>
  </pattern>
</schema>
