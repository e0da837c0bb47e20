package org.puzzlekit.api.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Puts I/O failures into words, since many of the JDK's exceptions carry only a path. */
public final class IoErrors {
  private IoErrors() {}

  /** An exception's class and message. Its code may be a plugin's, and fail in turn. */
  public static String name(Throwable failure) {
    try {
      return failure.toString();
    } catch (RuntimeException | Error e) {
      return failure.getClass().getName();
    }
  }

  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException
        || failure instanceof NotDirectoryException) {
      return "a file is in the way of a folder";
    } else if (failure instanceof EOFException) {
      return "the data is cut short";
    }
    String message =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    if (message == null || message.isEmpty()) {
      return failure.getClass().getSimpleName();
    }
    boolean sentenceCase = message.length() > 1 && Character.isLowerCase(message.charAt(1));
    return sentenceCase ? Character.toLowerCase(message.charAt(0)) + message.substring(1) : message;
  }
}
