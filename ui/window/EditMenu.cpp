#include "ui/window/EditMenu.h"

#include "ui/document/Edits.h"
#include "ui/panels/SearchBox.h"
#include "ui/panels/steps/CatalogueDialog.h"
#include "ui/window/Actions.h"
#include "ui/window/MainWindow.h"

#include <numeric>

namespace roadmend {

EditMenu::EditMenu(MainWindow& window) : QMenu(tr("&Edit"), &window)
{
    Document& document = window.document();
    QUndoStack& history = document.undoStack();
    QAction* undo = window.commands().add(this, {ActionId::Undo, tr("&Undo"), {}, "undo", QKeySequence::Undo},
                                          [&] { document.viewedPlan() ? document.stopViewing() : history.undo(); });
    QAction* redo =
        window.commands().add(this, {ActionId::Redo, tr("&Redo"), {}, "redo"}, [&history] { history.redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    const auto followHistory = [undo, redo, &history, &document] {
        undo->setEnabled(history.canUndo());
        redo->setEnabled(history.canRedo());
        undo->setText(history.canUndo() ? tr("&Undo: %1").arg(history.undoText()) : tr("&Undo"));
        redo->setText(history.canRedo() ? tr("&Redo: %1").arg(history.redoText()) : tr("&Redo"));
        if (document.viewedPlan()) {
            undo->setEnabled(true);
            undo->setText(tr("&Undo: %1").arg(tr("View a kept plan")));
            redo->setEnabled(false);
        }
    };
    connect(&document, &Document::planChanged, this, followHistory);
    connect(&history, &QUndoStack::indexChanged, this, followHistory);
    followHistory();

    addSeparator();
    const auto selectAll = [&document] {
        std::vector<int> sites(document.scenario().sites.size());
        std::iota(sites.begin(), sites.end(), 0);
        document.selectSites(std::move(sites));
    };
    needingRoads(
        window.commands().add(
            this, {ActionId::SelectAll, tr("Select &all sites"), {}, nullptr, QKeySequence::SelectAll}, selectAll),
        document);
    QAction* remove =
        window.commands().add(this, {ActionId::Delete, tr("&Delete the selection"), {}, nullptr, QKeySequence::Delete},
                              [&document] { Edits(document).deleteSelection(); });
    const auto followSelection = [remove, &document] {
        remove->setEnabled(!document.selectedSites().empty() || document.selectedZone() ||
                           document.selectedPlace() != none);
    };
    connect(&document, &Document::selectionChanged, this, followSelection);
    followSelection();
    const auto clear = [&document] {
        document.edit(tr("Clear all damage"), [](Scenario& scenario) {
            scenario.sites.clear();
            scenario.zones.clear();
        });
    };
    needingEdits(window.commands().add(this, {ActionId::ClearDamage, tr("&Clear all damage")}, clear), document);

    addSeparator();
    window.commands().add(this, {ActionId::Catalogues, tr("&Kinds and crew types…")}, [&window, &document] {
        if (CatalogueDialog(&window).exec() != QDialog::Accepted)
            return;
        userCatalogue().resolve(document.damageDefaults().site);
        emit document.cataloguesChanged();
    });
    addSeparator();
    const auto find = [&window] {
        window.searchBox().setFocus();
        window.searchBox().selectAll();
    };
    needingRoads(window.commands().add(
                     this, {ActionId::Find, tr("&Find a place or road"), {}, "search", QKeySequence::Find}, find),
                 document);
}

} // namespace roadmend
