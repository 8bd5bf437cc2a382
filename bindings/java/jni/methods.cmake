# Writes the rows of bind.c's table, from the header that javac has made of Native.java.

file(READ include/orthobend_Native.h header)
string(REGEX REPLACE "#[^\n]*|extern \"C\" {|}" "" declarations "${header}")
string(REGEX REPLACE
  "/\\*[^/]*Method: +([^\r\n]+)[\r\n *]+Signature: ([^\r\n]+)[^J]+JNIEXPORT [^ ]+ JNICALL ([^\r\n]+)[^;]+;"
  "{\"\\1\", \"\\2\", (Function)\\3}," rows "${declarations}")
file(WRITE include/methods.inc "${rows}")
