#pragma once

#include <QStringList>

namespace roadmend {

/// The encodings to offer to the user. Any other that iconv knows may be typed.
QStringList commonEncodings();

/// Turns "ANSI 1250", "1250" and "windows-1250" into "CP1250". Empty when no converter knows the name.
QString standardEncodingName(const QString& name);

/// The most likely encoding of the text. The `declared` one stands unless the text speaks against it.
QString guessEncoding(const QByteArray& text, const QString& declared = {});

QString decodeText(const QByteArray& text, const QString& encoding);

/// The words with bytes beyond ASCII, which are all that tells encodings apart.
QByteArray wordsBeyondAscii(QByteArrayView text);

} // namespace roadmend
