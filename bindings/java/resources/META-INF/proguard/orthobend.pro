# The native library binds its methods by name, and calls back into Java to make its exceptions.
-keep class orthobend.** { *; }
