// What browsers have and jsdom lacks, for components that open a dialog or a popover.
HTMLElement.prototype.showPopover = () => {};
HTMLDialogElement.prototype.showModal = function () {
	this.open = true;
};
HTMLDialogElement.prototype.close = function () {
	this.open = false;
};
Object.assign(globalThis, {
	IntersectionObserver: class {
		observe() {}
		disconnect() {}
	}
});
