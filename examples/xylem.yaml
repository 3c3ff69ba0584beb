# yaml-language-server: $schema=../packages/pipeline/xylem.schema.json
version: 1

# What a bare `xylem validate` checks.
validate:
  - files: orders.xml
    schemas: orders.xsd
  - files: invoices/*.xml
    schemas: [invoices/invoice.xsd, invoices/invoice.sch]

# What `xylem run` does.
pipelines:
  invoices:
    input: invoices/*.xml
    outDir: out/invoices
    steps:
      - validate: [invoices/invoice.xsd, invoices/invoice.sch]
      - transform: invoices/invoice.xsl
      - write: "{@number}.html"
