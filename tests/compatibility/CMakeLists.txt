# A folder for each release, with programs and rule files as its users wrote them. They run against an installation of
# this build. Never adapt them to a change: a failure here is a broken promise. 0.1 is the commit 72652ef.
integrum_add_installed_test(release_0_1 0.1/test_release.py)
integrum_add_installed_test(extension ../extension/test_extension.py)
