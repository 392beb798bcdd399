#pragma once

#include <QStringList>

namespace roadmend {

/// The encodings to offer to the user. Any other that iconv knows may be typed.
QStringList commonEncodings();

/// Turns "ANSI 1250", "1250" and "windows-1250" into "CP1250". Empty when no converter knows the name.
QString standardEncodingName(const QString& name);

struct EncodingGuess {
    QString name;
    /// Another that is about as likely and reads differently, if there is one.
    QString rival;
};

/// The most likely encoding of the text. The `declared` one stands unless the text speaks against it.
EncodingGuess guessEncoding(const QByteArray& text, const QString& declared = {});
/// The guess's name, stated in `warnings`. Throws OpenQuestion when it has a rival.
QString settleEncoding(const EncodingGuess& guess, const QString& path, QStringList& warnings);

QString decodeText(const QByteArray& text, const QString& encoding);

/// The words with bytes beyond ASCII, which are all that tells encodings apart.
QByteArray wordsBeyondAscii(QByteArrayView text);

} // namespace roadmend
