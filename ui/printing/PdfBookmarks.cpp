#include "ui/printing/PdfBookmarks.h"

#include "core/formats/FileError.h"

#include <QCoreApplication>
#include <QScopeGuard>

// The C++ headers of qpdf 11.3 do not parse as C++20 under Clang.
#include <qpdf/qpdf-c.h>

namespace roadmend {
namespace {

qpdf_oh addBookmark(qpdf_data file, qpdf_oh parent, const QString& title, qpdf_oh page)
{
    const auto set = [file](qpdf_oh object, const char* key, qpdf_oh value) {
        qpdf_oh_replace_key(file, object, key, value);
    };
    const qpdf_oh target = qpdf_oh_new_array(file);
    qpdf_oh_append_item(file, target, page);
    qpdf_oh_append_item(file, target, qpdf_oh_new_name(file, "/Fit"));
    const qpdf_oh bookmark = qpdf_make_indirect_object(file, qpdf_oh_new_dictionary(file));
    set(bookmark, "/Title", qpdf_oh_new_unicode_string(file, qUtf8Printable(title.simplified())));
    set(bookmark, "/Parent", parent);
    set(bookmark, "/Dest", target);

    long long count = 1;
    if (qpdf_oh_has_key(file, parent, "/Last")) {
        const qpdf_oh last = qpdf_oh_get_key(file, parent, "/Last");
        set(bookmark, "/Prev", last);
        set(last, "/Next", bookmark);
        count += std::abs(qpdf_oh_get_int_value(file, qpdf_oh_get_key(file, parent, "/Count")));
    } else {
        set(parent, "/First", bookmark);
    }
    set(parent, "/Last", bookmark);
    // A negative count shows a section folded.
    set(parent, "/Count", qpdf_oh_new_integer(file, qpdf_oh_has_key(file, parent, "/Parent") ? -count : count));
    return bookmark;
}

void addOutline(qpdf_data file, std::span<const Page> pages)
{
    const qpdf_oh root = qpdf_make_indirect_object(file, qpdf_oh_parse(file, "<< /Type /Outlines >>"));
    qpdf_oh section = root;
    for (std::size_t index = 0; index < pages.size(); ++index) {
        const Page& page = pages[index];
        if (page.isContinuation)
            continue;
        const qpdf_oh target = qpdf_get_page_n(file, index);
        if (page.section.isEmpty())
            section = root;
        else if (index == 0 || page.section != pages[index - 1].section)
            section = addBookmark(file, root, page.section, target);
        addBookmark(file, section, page.name, target);
    }
    qpdf_oh_replace_key(file, qpdf_get_root(file), "/Outlines", root);
}

void throwPdfError(qpdf_data file)
{
    if (qpdf_has_error(file))
        throw FileError(QCoreApplication::translate("Booklet", "The PDF's bookmarks could not be made: %1.")
                            .arg(QString::fromUtf8(qpdf_get_error_message_detail(file, qpdf_get_error(file)))));
}

} // namespace

QByteArray withBookmarks(const QByteArray& pdf, std::span<const Page> pages)
{
    qpdf_data file = qpdf_init();
    const QScopeGuard closing([&file] { qpdf_cleanup(&file); });
    qpdf_silence_errors(file);
    qpdf_set_suppress_warnings(file, QPDF_TRUE);
    qpdf_read_memory(file, "booklet", pdf.constData(), pdf.size(), "");
    throwPdfError(file);
    addOutline(file, pages);
    qpdf_set_info_key(file, "/Creator", "Roadmend " ROADMEND_VERSION);
    qpdf_init_write_memory(file);
    qpdf_set_decode_level(file, qpdf_dl_none);
    qpdf_write(file);
    throwPdfError(file);
    const auto size = static_cast<qsizetype>(qpdf_get_buffer_length(file));
    return {reinterpret_cast<const char*>(qpdf_get_buffer(file)), size};
}

} // namespace roadmend
