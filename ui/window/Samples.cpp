#include "ui/window/Samples.h"

#include <QCoreApplication>
#include <QDir>

namespace roadmend {

QList<Sample> findSamples()
{
    const QList<Sample> known{
        {QCoreApplication::translate("Samples", "Storm in the region"),
         QCoreApplication::translate("Samples", "An invented storm, with slides, water, shifts and kinds of crew."),
         QStringLiteral("region/storm.roadmend")},
        {QCoreApplication::translate("Samples", "Flooded region"),
         QCoreApplication::translate("Samples", "An invented region after a flood, ready to plan."),
         QStringLiteral("region/flood.roadmend")},
        {QCoreApplication::translate("Samples", "Sioux Falls"),
         QCoreApplication::translate("Samples", "The classic small test network, with an invented event."),
         QStringLiteral("sioux-falls/event.roadmend")},
    };
    const QDir program(QCoreApplication::applicationDirPath());
    QList<Sample> found;
    for (const Sample& sample : known) {
        for (const char* folder : {ROADMEND_INSTALLED_SAMPLES, ROADMEND_BUILD_SAMPLES}) {
            if (const QFileInfo file(QDir(program.filePath(QString::fromUtf8(folder))), sample.path); file.exists()) {
                found.append({sample.title, sample.description, file.canonicalFilePath()});
                break;
            }
        }
    }
    return found;
}

} // namespace roadmend
