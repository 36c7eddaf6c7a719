# conda env create -f environment.yml
# A test keeps this list equal to the runtime and test dependencies of pyproject.toml.
name: constru
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - defusedxml>=0.7
  - ezdxf>=1.3
  - hypothesis>=6.100
  - ipykernel>=6.29
  - ipywidgets>=8.1
  - jupyterlab>=4.2
  - markdown-it-py>=3.0
  - matplotlib>=3.9
  - nbformat>=5.10
  - nbval>=0.11
  - numpy>=2.0
  - openpyxl>=3.1
  - pandas>=2.2
  - papermill>=2.7
  - pdfplumber>=0.11
  - pillow>=10.0
  - pint>=0.24
  - psutil>=6.0
  - pydantic>=2.9
  - pypdf>=6.1
  - pypdfium2>=5.0
  - pyspellchecker>=0.8
  - pytest-xdist>=3.5
  - pytest>=8.2
  - python-docx>=1.1
  - scipy>=1.13
  - sympy>=1.13
  - tomlkit>=0.13
  - xlsxwriter>=3.2
  - pip
  - pip:
      - dask[distributed]>=2024.8
      - jupyterlab-language-pack-es-ES>=4.2
      - playwright>=1.48
      - PyNiteFEA>=3.0
      - pypandoc-binary>=1.17
      - typst>=0.15.2
      - -e .
