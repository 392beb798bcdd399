#pragma once

#include "ui/document/Document.h"

class QLabel;

namespace roadmend {

/// Does the deed to the document's response in a worker, with progress if it takes long, as one undo step. Gives why
/// it could not be done, which is empty after a cancel; nothing once it is done.
std::optional<QString> doDeed(Document& document, QWidget* parent, const QString& undoText,
                              const std::function<void(Response&)>& deed);

/// For what a dialog has to say about its input.
QLabel* noticeLabel();

/// The time that a report is most likely made at: now, if the event is going on; else the moment on the map, or
/// `usualGap` after the latest update.
Millis likelyTime(const Document& document, Millis usualGap);

/// The spots at which a crew can be said to stand: the named places, and then before each site.
struct CrewSpots {
    explicit CrewSpots(const Partition& partition);

    /// The nearest.
    int indexOf(Point at) const;

    QStringList names;
    std::vector<Point> points;
};

} // namespace roadmend
