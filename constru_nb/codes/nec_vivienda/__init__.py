"""NEC-SE-VIVIENDA: houses of up to two storeys. No clause number is confirmed."""
