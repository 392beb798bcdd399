#pragma once

#include <QObject>

#include <functional>

namespace roadmend {

/// Calls `act` once no modal dialog or menu is open, unless `context` is gone by then. Work that ends in the background
/// must not change the document beneath one.
void afterDialogs(QObject* context, const std::function<void()>& act);

} // namespace roadmend
