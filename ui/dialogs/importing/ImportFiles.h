#pragma once

#include "core/storage/ScenarioStorage.h"

class QWidget;

namespace roadmend {

// Name filters for file dialogs.
QString roadFileFilter();
QString peopleFileFilter();
QString damageFileFilter();

/// Where the file is now, or nothing when the planner gives up.
QString askWhereRoadFileIs(const MissingRoadFile& missing, QWidget* parent);

} // namespace roadmend
