# A compiled module belongs to one compiler, so the user's own builds the sources in ${_oscistokes_fortran}.
if(CMAKE_Fortran_COMPILER_LOADED AND NOT TARGET oscistokes::fortran)
  file(GLOB _oscistokes_modules "${_oscistokes_fortran}/oscistokes*.f90")
  add_library(oscistokes_fortran STATIC EXCLUDE_FROM_ALL ${_oscistokes_modules})
  set_target_properties(oscistokes_fortran PROPERTIES
    Fortran_MODULE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/oscistokes_modules"
    POSITION_INDEPENDENT_CODE ON)
  target_include_directories(oscistokes_fortran PUBLIC "${CMAKE_CURRENT_BINARY_DIR}/oscistokes_modules")
  # flang 19 has assumed-rank arguments only behind this option, and callers pass them too.
  if(CMAKE_Fortran_COMPILER_ID STREQUAL "LLVMFlang" AND CMAKE_Fortran_COMPILER_VERSION MATCHES "^19\\.")
    target_compile_options(oscistokes_fortran PUBLIC "$<$<COMPILE_LANGUAGE:Fortran>:SHELL:-mmlir -allow-assumed-rank>")
  endif()
  target_link_libraries(oscistokes_fortran PUBLIC oscistokes::oscistokes)
  add_library(oscistokes::fortran ALIAS oscistokes_fortran)
endif()
