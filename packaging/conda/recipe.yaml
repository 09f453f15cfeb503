# rattler-build build --recipe packaging/conda --channel conda-forge
package:
  name: uncross
  version: 0.1.0

source:
  path: ../..

build:
  script:
    - >-
      cmake $CMAKE_ARGS -S . -B out -G Ninja -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
      -DCMAKE_INSTALL_PREFIX="$PREFIX" -DCMAKE_INSTALL_LIBDIR=lib -DUNCROSS_PYTHON=ON -DPython_EXECUTABLE="$PYTHON"
    - cmake --build out --parallel "$CPU_COUNT"
    - cmake --install out --strip
    - cp out/packaging/third-party-licences.txt .

requirements:
  build:
    - ${{ compiler('c') }}
    - ${{ compiler('cxx') }}
    - ${{ stdlib('c') }}
    - cmake
    - ninja
    - pkg-config
  host:
    - cairo
    - cli11
    - coin-or-clp
    - coin-or-utils
    - cpp-httplib
    - eigen 3.4.*
    - expat
    - fmt
    - glib
    - graphviz
    - libhwy
    - libiconv
    - libmd
    - libsqlite >=3.38
    - libutf8proc
    - minizip
    - nauty
    - nlohmann_json
    - pango
    - planarity 3.*
    - pugixml
    - pybind11
    - python
    - zlib
    - zstd
  run:
    - glpk
    - python

tests:
  - script:
      - uncross solve C4xC4 --draw c4xc4.png --proof c4xc4.proof
      - uncross-verify c4xc4.proof | grep 'cr = 8'
      - uncross solve K6 --method ordering | grep 'crossing number 3'
      - uncross-witness --help
      - python -c "import uncross; assert uncross.crossing_number('K7') == 9"

about:
  summary: The crossing number of a graph, with a drawing and a proof
  license: MIT AND Apache-2.0 AND BSD-3-Clause AND MPL-2.0
  license_file:
    - LICENSE
    - NOTICES.md
    - third-party-licences.txt
