#pragma once

#include <QList>
#include <QString>

namespace roadmend {

struct Sample {
    QString title;
    QString description;
    QString path;
};

/// The samples that are installed beside the program, or lie in the checkout that it was built from.
QList<Sample> findSamples();

} // namespace roadmend
