#pragma once

#include "core/scenario/Partition.h"

#include <QCoreApplication>
#include <QStringList>

namespace roadmend {

/// Names for lists of parts, where no map tells two of the same name apart: "Road 490 (north)".
class PartNames {
    Q_DECLARE_TR_FUNCTIONS(roadmend::PartNames)

public:
    explicit PartNames(const Partition& partition);

    /// For a part that is home, cut off or out of reach.
    const QString& of(PartId part) const { return m_names[part]; }

private:
    void tellApart(const Partition& partition, std::vector<PartId> alike);

    QStringList m_names;
};

} // namespace roadmend
