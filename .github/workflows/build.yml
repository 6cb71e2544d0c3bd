name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  # Builds all that a release holds, and publishes nothing unless it is run on a tag.
  workflow_dispatch:

permissions:
  contents: read

env:
  DOTNET_SDK: 10.0.401

jobs:
  simulator:
    runs-on: ubuntu-24.04
    # .ci/run installs Debian's packages; Ubuntu's chromium is a snap.
    container: buildpack-deps:bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
      - uses: actions/setup-dotnet@26b0ec14cb23fa6904739307f278c14f94c95bf1 # v5.4.0
        with:
          dotnet-version: ${{ env.DOTNET_SDK }}
      - uses: mamba-org/setup-micromamba@d7c9bd84e824b79d2af72a2d4196c7f4300d3476 # v3.0.0
        with:
          micromamba-version: 2.9.0-0
          init-shell: none
      - run: .ci/run

  firmware:
    # nanobuild installs into Visual Studio 2019 or 2022 only.
    runs-on: windows-2022
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
      # Not v1.18: it takes its own default, 'false', for true, and installs the 2.0 preview, whose images do not load.
      - uses: nanoframework/nanobuild@106d40b9f149360dd2db39a95c133038fd97a42a # v1.17
        with:
          gitHubAuth: ${{ github.token }}
      - uses: microsoft/setup-msbuild@30375c66a4eea26614e0d39710365f22f8b0af57 # v3.0.0
        with:
          msbuild-architecture: x64
      - uses: nuget/setup-nuget@fd55a6f3b34392fa83fde1454582407d8c714123 # v4.0
      - run: nuget restore nanoFramework.sln
      - run: msbuild nanoFramework.sln -property:Configuration=Release -verbosity:minimal
      - name: Run Firmware.Tests on nanoCLR
        uses: CCSWE-nanoFramework/vstest-nanoframework@e7768a05932d04ae655f5d9f6a006ad47298c0d7 # v1.0.13
        with:
          runSettings: Firmware.Tests\nano.runsettings
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: release-firmware
          path: Firmware/bin/Release/Firmware.bin
          if-no-files-found: error

  tool:
    needs: firmware
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    env:
      IS_RELEASE: ${{ github.ref_type == 'tag' || github.event_name == 'workflow_dispatch' }}
    outputs:
      is-release: ${{ env.IS_RELEASE }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
      - uses: actions/setup-dotnet@26b0ec14cb23fa6904739307f278c14f94c95bf1 # v5.4.0
        with:
          dotnet-version: ${{ env.DOTNET_SDK }}
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: release-firmware
          path: Firmware/bin/Release
      - if: env.IS_RELEASE == 'true'
        run: .ci/bundle
      - run: dotnet pack Simulator --output artifacts/release
      - run: dotnet tool install nanobackpack --source artifacts/release --tool-path installed
      - name: Check that the tag is the version that boards will report
        if: github.ref_type == 'tag'
        run: test "v$(installed/nanobackpack --version | cut -d+ -f1)" = "$GITHUB_REF_NAME"
      - name: Check the image, as the installed tool holds it
        run: installed/nanobackpack check "$(find installed -name Firmware.bin)"
      - name: Write a file for each board, and the install page
        if: env.IS_RELEASE == 'true'
        run: |
          for file in boards/*.ini; do
            board=$(basename "$file" .ini)
            installed/nanobackpack image --board "$board" --output "artifacts/release/nanobackpack-$board.bin"
          done
          cp artifacts/bundle/NOTICES.txt artifacts/release
          installed/nanobackpack site --output artifacts/site --project-url "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: release-tool
          path: artifacts/release
          if-no-files-found: error
      - if: env.IS_RELEASE == 'true'
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: bundle
          path: artifacts/bundle
          if-no-files-found: error
      - if: env.IS_RELEASE == 'true'
        uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
        with:
          path: artifacts/site

  executables:
    if: needs.tool.outputs.is-release == 'true'
    needs: tool
    strategy:
      matrix:
        include:
          - { runtime: linux-x64, runner: ubuntu-24.04 }
          - { runtime: linux-arm64, runner: ubuntu-24.04-arm }
          - { runtime: win-x64, runner: windows-2022, extension: .exe }
          - { runtime: osx-arm64, runner: macos-15 }
          - { runtime: osx-x64, runner: macos-15-intel }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 20
    env:
      EXECUTABLE: nanobackpack-${{ matrix.runtime }}${{ matrix.extension }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
      - uses: actions/setup-dotnet@26b0ec14cb23fa6904739307f278c14f94c95bf1 # v5.4.0
        with:
          dotnet-version: ${{ env.DOTNET_SDK }}
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: release-firmware
          path: Firmware/bin/Release
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: bundle
          path: artifacts/bundle
      - run: dotnet publish Simulator --runtime ${{ matrix.runtime }} -p:PublishProfile=OneFile --output artifacts/published
      - name: Check that the executable, alone in a folder, can write a board's file
        run: |
          mkdir artifacts/alone && cd artifacts/alone
          cp "../published/nanobackpack${{ matrix.extension }}" "$EXECUTABLE"
          "./$EXECUTABLE" image --board cyd --output cyd.bin
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: release-${{ matrix.runtime }}
          path: artifacts/alone/${{ env.EXECUTABLE }}
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: [simulator, executables]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: release-*
          merge-multiple: true
      - run: sha256sum -- * > SHA256SUMS
      - run: >-
          gh release create "$GITHUB_REF_NAME" ./* --generate-notes --verify-tag
          --notes "Install it from a browser: https://$GITHUB_REPOSITORY_OWNER.github.io/${GH_REPO#*/}/"
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}

  pages:
    needs: release
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    concurrency: pages
    steps:
      - id: deployment
        uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
