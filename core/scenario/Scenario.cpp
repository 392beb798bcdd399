#include "core/scenario/Scenario.h"

namespace roadmend {

const Blockage* Scenario::blockageOn(LinkId link) const
{
    const auto found = std::ranges::lower_bound(blockages, link, {}, &Blockage::link);
    return found != blockages.end() && found->link == link ? &*found : nullptr;
}

void Scenario::block(std::vector<Blockage> added)
{
    // The newest come first, so that they are the ones that `unique` keeps.
    std::ranges::reverse(added);
    added.insert(added.end(), blockages.begin(), blockages.end());
    std::ranges::stable_sort(added, {}, &Blockage::link);
    added.erase(std::ranges::unique(added, {}, &Blockage::link).begin(), added.end());
    blockages = std::move(added);
}

void Scenario::unblock(std::span<const LinkId> links)
{
    std::vector<LinkId> sorted(links.begin(), links.end());
    std::ranges::sort(sorted);
    std::erase_if(blockages,
                  [&](const Blockage& blockage) { return std::ranges::binary_search(sorted, blockage.link); });
}

void Scenario::removeCrew(int crew)
{
    crews.erase(crews.begin() + crew);
    for (Blockage& blockage : blockages) {
        if (blockage.pinnedCrew == crew) {
            blockage.pinnedCrew = none;
            blockage.underWay = false;
        } else if (blockage.pinnedCrew > crew) {
            --blockage.pinnedCrew;
        }
    }
}

} // namespace roadmend
