apiVersion: v2
name: assay
description: Certified packing plans from few costly tests
type: application
version: 0.3.0
appVersion: 0.3.0
