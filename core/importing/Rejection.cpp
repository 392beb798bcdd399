#include "core/importing/Rejection.h"

#include "core/formats/FileText.h"

namespace roadmend {

QStringList describeRejections(const std::vector<Rejection>& rejections)
{
    QStringList lines;
    for (const Rejection& rejection : rejections) {
        const QString row = QString::number(rejection.row);
        if (rejection.row == 0)
            lines.append(rejection.reason);
        else if (rejection.name.isEmpty())
            lines.append(FileText::tr("Row %1 is left out. %2").arg(row, rejection.reason));
        else
            lines.append(FileText::tr("Row %1 (%2) is left out. %3").arg(row, rejection.name, rejection.reason));
    }
    return lines;
}

} // namespace roadmend
