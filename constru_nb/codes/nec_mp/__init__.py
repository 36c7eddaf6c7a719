"""NEC-SE-MP and the masonry of NEC-SE-VIVIENDA. Where NSR-10 gives a lower strength, it is used and named."""
