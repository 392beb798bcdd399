#pragma once

#include "core/formats/text/CodePage.h"

namespace roadmend {

/// The encoding of words that are not in Latin script: the one in which their letters are likeliest. A statistical
/// detector needs sentences, and a table has only a few names.
EncodingGuess guessOtherScript(const QByteArray& words);

} // namespace roadmend
