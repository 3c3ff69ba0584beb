<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE article PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd" [
<!ENTITY product "Sapflow">
]>
<article id="guide" lang="en">
  <articleinfo>
    <title>Measuring sap with &product;</title>
    <subtitle>A field guide</subtitle>
    <author><firstname>Zoë</firstname><surname>Example</surname>
      <affiliation><orgname>Example Woods</orgname><address><email>zoe@example.org</email></address></affiliation></author>
    <copyright><year>2024</year><year>2025</year><holder>Example Woods</holder></copyright>
    <revhistory><revision><revnumber>1.1</revnumber><date>2025-03-01</date><revremark>New probes.</revremark></revision></revhistory>
    <abstract><para>Heat pulses show how fast water rises&mdash;if the probes sit right.</para></abstract>
  </articleinfo>
  <sect1 id="start">
    <title>Getting <emphasis>started</emphasis></title>
    <para>Read <xref linkend="rates"/>, <xref linkend="logging"/> and <link linkend="tree">the figure</link> first.<footnote>
      <para>Or see <ulink url="http://example.org/a b?x=1&amp;y=2">the site</ulink>.</para></footnote>
      Press <keycombo><keycap>Ctrl</keycap><keycap>S</keycap></keycombo> or choose
      <menuchoice><guimenu>File</guimenu><guimenuitem>Save</guimenuitem></menuchoice>. <quote>Slow is <quote>fine</quote></quote>
      for H<subscript>2</subscript>O <citation>Oak25</citation>.<indexterm><primary>water</primary></indexterm></para>
    <itemizedlist><listitem><para>A drill</para></listitem><listitem><para>Two probes</para>
      <orderedlist numeration="lowerroman"><listitem id="heater"><para>Heater</para></listitem><listitem><para>Sensor</para></listitem></orderedlist>
    </listitem></itemizedlist>
    <variablelist><varlistentry><term><option>--depth</option> <replaceable>mm</replaceable></term>
      <listitem><para>How far to drill; see item <xref linkend="heater"/>.</para></listitem></varlistentry></variablelist>
    <warning><para>The heater is <emphasis role="bold">hot</emphasis>.</para></warning>
    <procedure><title>Fitting a probe</title><step><para>Drill.</para>
      <substeps><step><para>Clear the dust.</para></step></substeps></step><step><para>Push it in.</para></step></procedure>
    <sect2 id="logging">
      <title>Logging<indexterm><primary>logger</primary><secondary>starting</secondary></indexterm></title>
      <cmdsynopsis><command>sapflow</command><arg choice="opt">-v</arg><arg choice="req" rep="repeat"><replaceable>probe</replaceable></arg></cmdsynopsis>
      <example><title>A loop</title><programlisting><![CDATA[while (t < end && ok) {
  log("<pulse>");]]> <co id="pulse"/>
}</programlisting></example>
      <calloutlist><callout arearefs="pulse"><para>One pulse.</para></callout></calloutlist>
      <blockquote><attribution>A forester</attribution><literallayout>Up in the morning,
  still at night.</literallayout></blockquote>
    </sect2>
  </sect1>
  <sect1>
    <title>Results</title>
    <table id="rates" frame="all"><title>Rates</title>
      <tgroup cols="3"><colspec colname="a" colwidth="2*"/><colspec colname="b" colwidth="1*"/><colspec colname="c" colwidth="1*" align="right"/>
        <thead><row><entry>Tree</entry><entry namest="b" nameend="c">cm/h</entry></row></thead>
        <tbody><row><entry morerows="1">Oak<footnote><para>Ring-porous.</para></footnote></entry><entry>day</entry><entry>40</entry></row>
          <row><entry>night</entry><entry/></row></tbody></tgroup></table>
    <figure id="tree"><title>A stem</title><mediaobject><imageobject><imagedata fileref="stem.png" width="5cm" scale="50"/></imageobject>
      <textobject><phrase>A cut stem</phrase></textobject></mediaobject></figure>
    <qandaset defaultlabel="number"><qandaentry><question><para>In winter?</para></question><answer><para>Hardly.</para></answer></qandaentry></qandaset>
    <simplelist type="vert" columns="2"><member>Ash</member><member>Elm</member><member>Yew</member></simplelist>
    <sect2 lang="de"><title>Übersicht</title><note><para><quote>Siehe</quote> <xref linkend="tree"/>.</para></note></sect2>
  </sect1>
  <appendix><title>Units</title><para>One <glossterm linkend="pulse-term">pulse</glossterm> takes 2&nbsp;s.</para></appendix>
  <glossary><glossentry id="pulse-term"><glossterm>pulse</glossterm><glossdef><para>A burst of heat.</para></glossdef></glossentry></glossary>
  <bibliography><biblioentry><abbrev>Oak25</abbrev><title>Oaks</title><pubdate>2025</pubdate></biblioentry></bibliography>
  <index/>
</article>
