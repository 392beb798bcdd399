#include "core/formats/text/Names.h"

namespace roadmend {

QString foldName(const QString& name)
{
    QString folded = name.normalized(QString::NormalizationForm_KD).toLower();
    // These have no accent that could be taken off.
    for (const auto& [letter, plain] :
         {std::pair(u'ł', "l"), {u'ß', "ss"}, {u'ø', "o"}, {u'đ', "d"}, {u'ı', "i"}, {u'æ', "ae"}, {u'œ', "oe"}})
        if (folded.contains(letter))
            folded.replace(letter, QLatin1String(plain));
    return folded.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
}

int indexOfName(const QStringList& names, const QString& name)
{
    if (name.isEmpty())
        return -1;
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive})
        for (int index = 0; index < names.size(); ++index)
            if (names[index].compare(name, sensitivity) == 0)
                return index;
    return -1;
}

} // namespace roadmend
