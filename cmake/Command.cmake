# Installs the command, with the manual page and the completions that it writes itself.

set(program "${built}/orthobend${CMAKE_EXECUTABLE_SUFFIX}")
set(help "${PROJECT_BINARY_DIR}/help")
file(MAKE_DIRECTORY "${help}")

set(write_help "")
if(CMAKE_CROSSCOMPILING)
  message(STATUS "orthobend: no manual page or completions, as the command cannot run here")
else()
  set(write_help
    COMMAND "${program}" man -o "${help}/orthobend.1"
    COMMAND "${program}" completions bash -o "${help}/orthobend"
    COMMAND "${program}" completions zsh -o "${help}/_orthobend"
    COMMAND "${program}" completions fish -o "${help}/orthobend.fish")
endif()
add_custom_target(orthobend_command ALL ${write_help} VERBATIM)
add_dependencies(orthobend_command orthobend_libraries)

if(ORTHOBEND_INSTALL)
  install(PROGRAMS "${program}" DESTINATION "${CMAKE_INSTALL_BINDIR}")
  if(write_help)
    set(data "${CMAKE_INSTALL_DATADIR}")
    install(FILES "${help}/orthobend.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
    install(FILES "${help}/orthobend" DESTINATION "${data}/bash-completion/completions")
    install(FILES "${help}/_orthobend" DESTINATION "${data}/zsh/site-functions")
    install(FILES "${help}/orthobend.fish" DESTINATION "${data}/fish/vendor_completions.d")
  endif()
endif()
